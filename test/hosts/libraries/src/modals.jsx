// A plan in the modal that the address names, and both dialogs' tags outside it.
import MuiDialog from '@mui/material/Dialog';
import MuiModal from '@mui/material/Modal';
import * as Radix from '@radix-ui/react-dialog';
import { Modal as BootstrapModal } from 'bootstrap';
import { requestDateFormat } from 'gantt-timeline-elements';
import { useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

const BOX = { position: 'fixed', top: 20, left: '50%', width: 900, transform: 'translateX(-50%)', background: 'white' };

function Plan() {
  const [pattern, setPattern] = useState('y');
  const button = useRef();
  useEffect(() => button.current.addEventListener('date-format-apply', ({ detail }) => setPattern(detail.pattern)), []);
  return (
    <section style={{ width: 800, padding: 16 }}>
      <button ref={button} onClick={() => requestDateFormat(button.current, pattern)}>
        Due date
      </button>
      <output>{pattern}</output>
      <gantt-timeline-header start="2026-03-01" pixels-per-day="20" time-zone="UTC" />
    </section>
  );
}

function Bootstrap({ onClose, children }) {
  const box = useRef();
  useEffect(() => {
    box.current.addEventListener('hidden.bs.modal', onClose);
    new BootstrapModal(box.current).show();
  }, []);
  return (
    <div ref={box} className="modal" tabIndex={-1}>
      <link rel="stylesheet" href="node_modules/bootstrap/dist/css/bootstrap.min.css" precedence="default" />
      <div className="modal-dialog modal-xl">
        <div className="modal-content">{children}</div>
      </div>
    </div>
  );
}

const MODALS = {
  bootstrap: Bootstrap,
  'mui-dialog': (props) => <MuiDialog open maxWidth="lg" transitionDuration={0} {...props} />,
  'mui-modal': ({ onClose, children }) => (
    <MuiModal open onClose={onClose}>
      <div style={BOX}>{children}</div>
    </MuiModal>
  ),
  radix: ({ onClose, children }) => (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Radix.Content style={BOX} aria-describedby={undefined}>
          <Radix.Title>Plan</Radix.Title>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
};

function App() {
  const [isOpen, setOpen] = useState(true);
  const Modal = MODALS[location.hash.slice(1)];
  if (!isOpen) return <p>Closed</p>;
  return (
    <Modal onClose={() => setOpen(false)}>
      <Plan />
    </Modal>
  );
}

createRoot(document.querySelector('main')).render(<App />);
