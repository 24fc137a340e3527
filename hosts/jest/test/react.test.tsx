/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createTestClock } from '@treestate/core/testing';
import { useMachine } from '@treestate/react';
import { deps, search } from './search';

test('a click leads to results', async () => {
  const clock = createTestClock();
  function Search() {
    const [snapshot, send] = useMachine(search, { clock, deps });
    return <button onClick={() => send('search')}>{snapshot.data.found?.join(', ')}</button>;
  }
  render(<Search />);

  fireEvent.click(screen.getByRole('button'));
  await act(() => clock.advanceAsync(300));
  expect(screen.getByRole('button').textContent).toBe('oak, elm');
});
