import { Button } from 'react-native';
import { act, create } from 'react-test-renderer';
import { Switch } from '../Switch';

test('a press lights the lamp for a minute', async () => {
  jest.useFakeTimers();
  const screen = await act(async () => create(<Switch />));
  const button = () => screen.root.findByType(Button).props;

  await act(async () => button().onPress());
  expect(button().title).toBe('lit');
  await act(() => jest.advanceTimersByTimeAsync(60_000));
  expect(button().title).toBe('dark');
});
