#!/usr/bin/env python3
"""Compares the Stan compiler with CmdStan's, whose folder is $CMDSTAN: stan-language.py signatures|types|values [SEED]"""
import collections, glob, math, os, random, re, subprocess, sys, tempfile

CMDSTAN = os.environ['CMDSTAN']
STANC = CMDSTAN + '/bin/stanc'
WORK = os.environ.get('WORK') or tempfile.mkdtemp()
BUILT = glob.glob(os.environ.get('ALEATOR_BUILT', 'distribution/cli/target/quick/unpacked/aleator-*'))[0]
random.seed(int(sys.argv[2]) if len(sys.argv) > 2 else 1)


def split(text):
    parts, depth = [''], 0
    for c in text:
        depth += (c in '([') - (c in ')]')
        if c == ',' and depth == 0:
            parts.append('')
        else:
            parts[-1] += c
    return [part.strip() for part in parts if part.strip()]


def signatures():
    """Those of functions that take no function."""
    for line in subprocess.check_output([STANC, '--dump-stan-math-signatures'], text=True).splitlines():
        name, rest = line.split('(', 1)
        arguments, result = rest.rsplit(') => ', 1)
        if '=>' not in arguments:
            yield name, split(arguments), result


def call(name, arguments):
    if re.search(r'_(lpdf|lpmf|cdf|lcdf|lccdf)$', name) and len(arguments) > 1:
        return f"{name}({arguments[0]} | {', '.join(arguments[1:])})"
    return f"{name}({', '.join(arguments)})"


def wrapped(name, types, result):
    suffix = next((s for s in ('_rng', '_jacobian', '_lp') if name.endswith(s)), '')
    formal = ', '.join(f"data {t.replace('data ', '')} a{i}" for i, t in enumerate(types))
    body = call(name, [f'a{i}' for i in range(len(types))])
    return f"functions {{ {result} f{suffix}({formal}) {{ {'' if result == 'void' else 'return '}{body}; }} }} data {{ int n; }}"


def aleator(programs):
    path = f'{WORK}/{sys.argv[1]}.txt'
    with open(path, 'w') as out:
        out.write('\n'.join(programs) + '\n')
    runner = os.path.join(os.path.dirname(__file__), 'stan-runner.java')
    said = subprocess.check_output(['java', '-cp', f'{BUILT}/lib/*:{BUILT}', f'-Daleator.bundles={BUILT}/bundles', runner, path], text=True).splitlines()
    assert len(said) == len(programs)
    return said


def stanc_accepts(program):
    with open(WORK + '/one.stan', 'w') as out:
        out.write(program)
    return subprocess.run([STANC, '--info', WORK + '/one.stan'], capture_output=True).returncode == 0


def value(kind):
    """A literal of a type, inside the domain of most functions."""
    kind = kind.replace('data ', '')
    if m := re.match(r'array\[(,*)\] (.*)', kind):
        inner = (f'array[{m[1][1:]}] ' if m[1] else '') + m[2]
        return f'{{{value(inner)}, {value(inner)}}}'
    if kind.startswith('tuple'):
        return '(' + ', '.join(map(value, split(kind[6:-1]))) + ')'
    p = round(random.uniform(0.1, 0.45), 2)
    z = lambda: f'{round(random.uniform(0.1, 0.9), 2)} + {round(random.uniform(0.1, 0.9), 2)}i'
    return {'int': str(random.choice([1, 2, 2])), 'real': str(round(random.uniform(0.1, 0.95), 2)),
            'vector': f"[{p}, {1 - p:.2f}]'", 'row_vector': f'[{p}, {1 - p:.2f}]',
            'matrix': f'[[1.3, {p}], [{p}, 0.9]]', 'complex': f'({z()})', 'complex_vector': f"[{z()}, {z()}]'",
            'complex_row_vector': f'[{z()}, {z()}]', 'complex_matrix': f'[[{z()}, {z()}], [{z()}, {z()}]]'}[kind]


def numbers(message):
    m = re.search(r'<<(.*)>>', message, re.S)
    return m and [float(x) for x in re.findall(r'-?(?:\d+\.?\d*(?:e[-+]?\d+)?|inf|nan)', m[1].lower())]


def report(cases, differences, what):
    for difference in differences:
        print(difference[:330])
    print(f'{len(cases) - len(differences)} of {len(cases)} {what} agree')


def compare_signatures(table):
    programs = [wrapped(*signature) for signature in table]
    report(programs, [f'{s}: {said}' for s, p, said in zip(table, programs, aleator(programs))
                      if said != 'ok' and stanc_accepts(p)], 'signatures')


def compare_types(by_name):
    """A signature of each function, with an argument's or the result's type changed at random."""
    kinds = ['int', 'real', 'complex', 'vector', 'row_vector', 'matrix', 'array[] int', 'array[] real',
             'array[] vector', 'array[,] real', 'complex_vector', 'complex_matrix']
    programs = []
    for name, all_of_name in list(by_name.items()) * 2:
        _, types, result = random.choice(all_of_name)
        changed = types + [result]
        changed[random.randrange(len(changed))] = random.choice(kinds)
        programs.append(wrapped(name, changed[:-1], changed[-1]))
    report(programs, [f'{p[12:-18]}: {said}' for p, said in zip(programs, aleator(programs))
                      if (said == 'ok') != stanc_accepts(p)], 'verdicts')


def compare_values(by_name):
    """Two calls of each function that draws nothing, to the six digits that CmdStan prints."""
    shallow = lambda s: not any('[,,' in t for t in s[1])
    calls = [call(name, [value(t) for t in types]) for name, some in by_name.items()
             if not re.search(r'_(rng|jacobian)$', name) and (usable := [s for s in some if shallow(s) and s[2] != 'void'])
             for _, types, _ in (usable[0], random.choice(usable))]
    calls = [c for c in dict.fromkeys(calls) if stanc_accepts(f'transformed data {{ print({c}); }}')]
    with open(WORK + '/calls.stan', 'w') as out:
        out.write('data { int k; } transformed data {\n'
                  + ''.join(f'if (k == {k}) reject("<<", {c}, ">>");\n' for k, c in enumerate(calls)) + '}')
    if not os.path.exists(WORK + '/calls'):
        subprocess.run(['make', '-C', CMDSTAN, 'O=0', WORK + '/calls'], check=True, stdout=subprocess.DEVNULL)
    differences = []
    for k, said in enumerate(aleator([f'transformed data {{ reject("<<", {c}, ">>"); }}' for c in calls])):
        with open(WORK + '/k.json', 'w') as out:
            out.write(f'{{"k": {k}}}')
        peer = subprocess.run([WORK + '/calls', 'sample', 'data', f'file={WORK}/k.json'], capture_output=True, text=True, cwd=WORK).stderr
        ours, theirs = numbers(said), numbers(peer)
        if theirs is None and ours and not all(map(math.isfinite, ours)):
            continue  # Where Stan throws, a function gives NaN or an infinity.
        same = lambda a, b: a == b or (a != a and b != b) or abs(a - b) <= 2e-5 * abs(b) + 1e-12
        if (ours is None) != (theirs is None) or ours and not (len(ours) == len(theirs) and all(map(same, ours, theirs))):
            differences.append(f"{calls[k][:110]}: {ours or said[:100]} against {theirs or ' '.join(peer.split())[:110]}")
    report(calls, differences, 'values')


table = list(signatures())
by_name = collections.defaultdict(list)
for signature in table:
    by_name[signature[0]].append(signature)
{'signatures': lambda: compare_signatures(table), 'types': lambda: compare_types(by_name),
 'values': lambda: compare_values(by_name)}[sys.argv[1]]()
