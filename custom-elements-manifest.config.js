export default { globs: ['components/**/*.ts'], litelement: true, packagejson: false };
