import { useState } from 'react';
import { Button } from './components/ui/button.tsx';
import { Dialog, DialogContent, DialogTrigger } from './components/ui/dialog.tsx';
import { MemberForm, type Member } from './member-form.tsx';

interface MemberDialogProps {
  title: string;
  record?: Member;
  onSave: (value: Member) => void;
}

function MemberDialog({ title, record, onSave }: MemberDialogProps) {
  const [isOpen, setOpen] = useState(false);
  function save(value: Member) {
    onSave(value);
    setOpen(false);
  }
  return (
    <Dialog open={isOpen} onOpenChange={setOpen}>
      <DialogTrigger asChild>
        <Button variant="outline">{title}</Button>
      </DialogTrigger>
      <DialogContent title={title}>
        <MemberForm record={record} onSave={save} />
      </DialogContent>
    </Dialog>
  );
}

export function Members() {
  const [saved, setSaved] = useState<Member>();
  return (
    <main className="grid gap-4 p-6">
      <h1 className="text-2xl font-semibold">Members</h1>
      <div className="flex gap-2">
        <MemberDialog title="Add a member" onSave={setSaved} />
        {saved && <MemberDialog title="Edit the member" record={saved} onSave={setSaved} />}
      </div>
      <output aria-label="Saved" className="font-mono text-sm wrap-anywhere">
        {JSON.stringify(saved)}
      </output>
    </main>
  );
}
