// asc wants a runtime file. Ours has no garbage collector, and its allocator is arena.ts.
// asc gives any custom runtime a shadow stack, which slows every call. A `stackSize` of 0 means
// "the default", so asconfig.json turns it off with -1.
