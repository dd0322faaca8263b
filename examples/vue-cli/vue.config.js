module.exports = { transpileDependencies: true };
