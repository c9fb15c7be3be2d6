import { describe, expect, it } from 'vitest';
import { withSources } from '../../../src/analysis/syntax/sources.ts';
import { readCode } from '../../../src/pipeline/drift/code/units.ts';
import { makeProject } from '../../support/project.ts';

function prints(file, text) {
  const { root } = makeProject({ [file]: text });
  return withSources(root, (sources) =>
    readCode(sources, file, { lines: [], views: [], isPrefix: () => false }).units.map(({ print }) => print),
  );
}

describe('what a formatter or a comment changes', () => {
  it.each([
    [
      'a.ts',
      "const a = { b: 'it\\'s', c: [1, 2] }; // one",
      '/** two */\nconst a = {\n  "b": "it\'s",\n  c: [1, 2,],\n}',
    ],
    ['a.ts', 'const f = x => (x + 0XAB) * 2', 'const f = (x) => ((x + 0xab) * 2);'],
    ['a.ts', "function f(a: 'x' | 'y') { go(); }", "function f(\n  a:\n    | 'x'\n    | 'y',\n) {\n  go()\n};"],
    ['a.ts', 'type A = 1;\nconst a = 1;', 'interface B {}\r\nconst a = 1;\r\n'],
    [
      'a.tsx',
      "const a = <p class='x'>Save the <b>note</b> now</p>;",
      'const a = (\n  <p class="x">\n    {/* why */}\n    Save\n    the{" "}\n    <b>note</b> now\n  </p>\n);',
    ],
    [
      'a.py',
      "def f(a, b):\n    return {'a': a}",
      '# one\ndef f(\n  a,\n  b,\n):\n  """Two."""\n  return {"a": a}  # three\n',
    ],
    ['a.rb', "def f\n  go('a', 1)\nend", '# one\ndef f\n    go(\n "a",\n 1,\n)\nend\n'],
    ['a.php', '<?php function f() { return g(1, 2); }', '<?php\n// one\nfunction f()\n{\n  return g(1, 2,);\n}\n'],
    ['a.css', 'a:hover,b>c{color:red}', '/* one */\na:hover,\nb > c {\n  color: red;\n}\n'],
    ['a.sql', 'create table a(b int);', '-- one\ncreate table a (\n  b int\n);'],
    ['a.json', '{"a":[1]}', '\uFEFF{\r\n  "a": [ 1 ]\r\n}'],
    ['a.html', '<p>Save it</p>', '<!-- one -->\n<p>\n  Save\n  it\n</p>\n'],
    ['a.vue', "<script>go('a')</script><p>A</p>", '<script>\n// one\ngo("a");\n</script>\n<p>\n  A\n</p>'],
  ])('is no change in %s (%#)', async (file, before, after) => {
    expect(await prints(file, after)).toEqual(await prints(file, before));
  });
});

describe('what a user could notice', () => {
  it.each([
    ['a.ts', 'const a = (1 + 2) * 3;', 'const a = 1 + 2 * 3;'],
    ['a.ts', "const a = 'x y';", "const a = 'x  y';"],
    ['a.ts', "const a = 'b';", 'const a = b;'],
    ['a.ts', "const a = '// b';", "const a = '// c';"],
    ['a.ts', 'const [a] = b;', 'const [, a] = b;'],
    ['a.ts', 'const a = f;', 'const a = f();'],
    ['a.ts', 'const a = `x `;', 'const a = `x`;'],
    ['a.ts', 'function f() { return a; }', 'function f() { return\na; }'],
    ['a.ts', 'use(a);\nuse(b);', 'use(b);\nuse(a);'],
    ['a.tsx', 'const a = <p>A <b>B</b></p>;', 'const a = <p>A<b>B</b></p>;'],
    ['a.tsx', 'const a = <p>A &amp; B</p>;', 'const a = <p>A &lt; B</p>;'],
    ['a.py', 'if a:\n  b()\n  c()', 'if a:\n  b()\nc()'],
    ['a.py', 'a = "x\\ny"', 'a = "x\\nz"'],
    ['a.py', 'a = f"{b}"', 'a = "{b}"'],
    ['a.rb', 'a = "x #{b}"', 'a = "y #{b}"'],
    ['a.go', 'package a\nvar b = "x\\ny"', 'package a\nvar b = "z\\ny"'],
    ['a.css', 'a .b {}', 'a.b {}'],
    ['a.sql', "select '-- a';", "select '-- b';"],
    ['deep.ts', `const a = 1${'\n+ 1'.repeat(20_000)};`, `const a = 2${'\n+ 1'.repeat(20_000)};`],
    ['a.png', new Uint8Array([0, 200]), new Uint8Array([0, 201])],
  ])('is a change in %s (%#)', async (file, before, after) => {
    expect((await prints(file, after)).sort()).not.toEqual((await prints(file, before)).sort());
  });
});
