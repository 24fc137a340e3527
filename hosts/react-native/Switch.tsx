import { useMachine } from '@treestate/react';
import { Button } from 'react-native';
import { lamp } from './lamp';

export function Switch() {
  const [snapshot, send] = useMachine(lamp);
  return <Button title={snapshot.state} onPress={() => send('press')} />;
}
