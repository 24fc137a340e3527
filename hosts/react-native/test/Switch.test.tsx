import { Button } from 'react-native';
import { act, create } from 'react-test-renderer';
import { Switch } from '../Switch';

jest.mock('@react-native-async-storage/async-storage', () =>
  require('@react-native-async-storage/async-storage/jest/async-storage-mock'),
);

async function open() {
  const screen = await act(async () => create(<Switch />));
  await act(() => jest.advanceTimersByTimeAsync(0));
  return { button: () => screen.root.findByType(Button).props, close: () => screen.unmount() };
}

test('a press lights the lamp for a minute, across a restart', async () => {
  jest.useFakeTimers();
  const first = await open();
  await act(async () => first.button().onPress());
  await act(() => jest.advanceTimersByTimeAsync(30_000));
  await act(async () => first.close());

  const second = await open();
  expect(second.button().title).toBe('lit');
  await act(() => jest.advanceTimersByTimeAsync(30_000));
  expect(second.button().title).toBe('dark');
});
