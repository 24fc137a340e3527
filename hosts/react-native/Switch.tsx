import AsyncStorage from '@react-native-async-storage/async-storage';
import { persist } from '@treestate/core/persist';
import { useMachine } from '@treestate/react';
import { Button } from 'react-native';
import { lamp } from './lamp';

export function Switch() {
  const [snapshot, send] = useMachine(lamp, persist(lamp, { key: 'lamp', storage: AsyncStorage }));
  return <Button title={snapshot.state} onPress={() => send('press')} />;
}
