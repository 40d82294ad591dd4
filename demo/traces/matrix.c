// Walks matrices in three ways that paging tells apart. Each row is one 4 KiB page.
// It uses no C library, so that the trace holds these loops and nothing else.

enum { ROWS = 256, COLUMNS = 1024, BAND = 36, WEIGHTS = 14, STEP = 64 };

static volatile int matrix[ROWS][COLUMNS] __attribute__((aligned(4096)));
static volatile int weights[WEIGHTS][COLUMNS] __attribute__((aligned(4096)));

void _start(void) {
  // By rows: one fault a page, whatever the policy.
  for (int row = 0; row < ROWS; row++)
    for (int column = 0; column < COLUMNS; column += STEP) matrix[row][column] = row + column;

  // By columns, down a band a little larger than 32 frames: LRU evicts each page just before its
  // next use, and OPT keeps most of them.
  for (int column = 0; column < COLUMNS; column += STEP)
    for (int row = 0; row < BAND; row++) matrix[row][column] += 1;

  // By columns, down the whole matrix, with a few hot pages: LRU keeps those, Clock keeps most of
  // them, and FIFO evicts them in their turn.
  for (int column = 0; column < COLUMNS; column += 2 * STEP)
    for (int row = 0; row < ROWS; row++) matrix[row][column] *= weights[row % WEIGHTS][column];

  // exit(0) on x86-64 Linux.
  __asm__ volatile("syscall" : : "a"(60), "D"(0));
}
