import type { Snapshot } from '@treestate/core';
import type { Upload } from '../../trees/upload.js';
import { fileSize, uploadProgress, uploadStatus } from '../../display.js';

interface Props {
  upload: Snapshot<Upload>;
  onSend: (message: 'cancel' | 'retry') => void;
  onRemove: () => void;
}

export function UploadRow({ upload, onSend, onRemove }: Props) {
  const { name, size } = upload.data.root.file;

  return (
    <li className={upload.state}>
      <div>
        <p className="name">{name}</p>
        <p className="quiet" role="status">
          {fileSize(size)} · {uploadStatus(upload)}
        </p>
      </div>
      <div className="actions">
        {upload.can('cancel') && (
          <button
            className="small"
            aria-label={`Cancel ${name}`}
            data-focus
            onClick={() => onSend('cancel')}
          >
            Cancel
          </button>
        )}
        {upload.can('retry') && (
          <button
            className="small"
            aria-label={`Retry ${name}`}
            data-focus
            onClick={() => onSend('retry')}
          >
            Retry
          </button>
        )}
        <button className="small" aria-label={`Remove ${name}`} data-focus onClick={onRemove}>
          Remove
        </button>
      </div>
      <progress aria-label={name} value={uploadProgress(upload)} />
    </li>
  );
}
