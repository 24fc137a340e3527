import { TURNED_AWAY } from './frames.js';
import type { Address, Socket, SocketListener } from './socket.js';

/** The host's own WebSocket: that of a browser, a worker or React Native. */
export function openWebSocket({ host, path }: Address, listener: SocketListener): Socket {
  const socket = new WebSocket(`ws://${host}${path}`);
  socket.onopen = () => listener.opened();
  socket.onmessage = ({ data }) => listener.heard(String(data));
  socket.onclose = ({ code, reason }) => listener.closed(code === TURNED_AWAY ? reason : undefined);
  return {
    send: (text) => void (socket.readyState === WebSocket.OPEN && socket.send(text)),
    // React Native does not count it.
    backlog: () => socket.bufferedAmount || 0,
    close: () => socket.close(),
  };
}
