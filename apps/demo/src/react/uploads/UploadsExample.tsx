import { useMachine } from '@treestate/react';
import { uploadOptions } from '../../options.js';
import { chooseFiles, sampleFiles } from '../../shell/files.js';
import { uploadQueue } from '../../trees/upload-queue.js';
import { UploadRow } from './UploadRow.js';

export function UploadsExample() {
  const [snapshot, send, machine] = useMachine(uploadQueue, uploadOptions);
  const add = (files: Iterable<File>) => send({ type: 'add', files: [...files] });

  return (
    <div className="card">
      <div
        className="dropzone"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          add(event.dataTransfer.files);
        }}
      >
        <p className="quiet">Drop files here. They stay on this computer.</p>
        <div className="actions">
          <button className="primary" data-focus onClick={() => chooseFiles().then(add)}>
            Choose files
          </button>
          <button onClick={() => add(sampleFiles())}>Add samples</button>
        </div>
      </div>
      <ul className="uploads" aria-label="Uploads">
        {Object.entries(snapshot.children.queue ?? {}).map(([id, upload]) => (
          <UploadRow
            key={id}
            upload={upload}
            onSend={(message) => machine.child('queue', id)?.send(message)}
            onRemove={() => send({ type: 'remove', id })}
          />
        ))}
      </ul>
    </div>
  );
}
