// The exports of reader.wasm.
