// The functions that a written test may call. Each file defines those that it needs.

interface Helper {
  /** What it imports from the core package. */
  readonly needs: readonly string[];
  readonly code: string | undefined;
}

const HELPERS: Record<string, Helper> = {
  createClock: {
    needs: [],
    code: `/** A test clock that \`Date\` follows. */
function createClock(time: number) {
  const clock = createTestClock(time);
  vi.setSystemTime(time);
  onTestFinished(() => void vi.useRealTimers());
  const { advance } = clock;
  clock.advance = (ms) => {
    advance(ms);
    vi.setSystemTime(clock.now());
  };
  return clock;
}`,
  },
  childOf: {
    needs: ['type Machine'],
    code: `function childOf(owner: Machine, state: string, key?: string): Machine {
  const child = owner.child(state, key);
  const hint = key === undefined ? '' : \` with the key \${key} (take random keys from deps, and fake them)\`;
  expect(child, \`a machine nested in \${state}\${hint}\`).toBeDefined();
  return child!;
}`,
  },
  expectIn: {
    needs: ['settled', 'type Machine'],
    code: `async function expectIn(machine: Machine, ...states: string[]) {
  const { active } = await settled(machine);
  expect(active).toEqual(expect.arrayContaining(states));
}`,
  },
  expectStatus: {
    needs: ['type Outcome'],
    code: `/** Checks what becomes of a message, even if its handler is async. */
async function expectStatus(machine: Machine, status: string, send: () => { message: unknown }) {
  const outcomes: Outcome[] = [];
  const unobserve = machine.observe((event) => {
    if (event.type === 'step' && event.machine === machine) outcomes.push(event.outcome);
  });
  const { message } = send();
  await settled(machine);
  unobserve();
  const outcome = outcomes.find((each) => each.message === message);
  expect(outcome?.status, String(outcome?.error ?? 'status')).toBe(status);
}`,
  },
  endTask: {
    needs: ['waitingTasks', 'type HandlerContext'],
    code: `/** Ends a state's task as it ended when it was recorded. */
async function endTask(machine: Machine, state: string, ending: (ctx: HandlerContext) => unknown, index = 0) {
  const task = waitingTasks(machine).find(
    (each) => each.machine === machine && each.state === state && each.index === index,
  );
  expect(task, \`a task of \${state}\`).toBeDefined();
  task!.startWith(ending);
  await settled(machine);
}`,
  },
  fireEarly: {
    needs: ['fireTimer'],
    code: `function fireEarly(machine: Machine, state: string, type: string, index = 0) {
  const timer = machine.checkpoint().timers.find(({ state: owner, message }) => {
    const isIt = owner === state && message.type === type;
    return isIt && (type[0] !== '$' || ('index' in message && message.index === index));
  });
  expect(timer, \`a timer of \${state}\`).toBeDefined();
  fireTimer(machine, timer!);
}`,
  },
  watchTimers: {
    needs: ['type Machine'],
    code: `/** Returns a check that a state's timer has fired, having been due for no more than \`most\` ms. */
function watchTimers(machine: Machine) {
  const fired: { state: string; type: string; late: number }[] = [];
  machine.observe((event) => {
    if (event.type !== 'timer' || event.phase !== 'fired') return;
    const { state, message, deadline } = event.timer;
    fired.push({ state, type: message.type, late: machine.clock.now() - deadline });
  });
  return (state: string, type: string, most = Infinity) => {
    const alike = fired.filter((each) => each.state === state && each.type === type && each.late >= 0);
    const timer = alike.find(({ late }) => late <= most) ?? alike[0];
    expect(timer, \`\${type} of \${state} should be due now\`).toBeDefined();
    expect(timer!.late, \`ms for which \${type} of \${state} has been due\`).toBeLessThanOrEqual(most);
    fired.splice(fired.indexOf(timer!), 1);
  };
}`,
  },
  runDue: { needs: ['runDue'], code: undefined },
};

/** Whether a helper has this name, or imports it. */
export const isUsedByHelpers = (name: string): boolean =>
  Object.entries(HELPERS).some(([own, { needs }]) => own === name || needs.includes(name));

export const helpersIn = (code: string): Helper[] =>
  Object.entries(HELPERS).flatMap(([name, helper]) => (code.includes(`${name}(`) ? helper : []));
