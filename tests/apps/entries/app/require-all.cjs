// Prints what each entry exports to `require`, and whether an `import` gets the very same.
const assert = require('node:assert/strict');

async function describe(entries) {
  const names = {};
  let isOneCopy = true;
  for (const entry of entries) {
    // A build script may look the stylesheet up in order to copy it.
    if (/\.(css|json)$/.test(entry)) {
      assert.match(require.resolve(entry), /(styles\.css|package\.json)$/);
      continue;
    }
    const required = require(entry);
    const imported = await import(entry);
    names[entry] = Object.keys(required).sort();
    isOneCopy &&= names[entry].every((name) => required[name] === imported[name]);
  }
  return { names, isOneCopy };
}

void describe(process.argv.slice(2)).then((found) => console.log(JSON.stringify(found)));
