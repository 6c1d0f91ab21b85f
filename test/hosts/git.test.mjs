import { pathToFileURL } from 'node:url';
import { it } from 'node:test';
import { copyCheckout } from '../../scripts/pack.mjs';
import { useBrowser } from './support/page.mjs';
import { bundle, doesTheMainJob, HEADER, installAlone, writePage } from './support/plain.mjs';
import { folderFor, run } from './support/project.mjs';

const visit = useBrowser();

it('installs from a git URL, and does its main job', async () => {
  const repository = folderFor('repository');
  copyCheckout(repository);
  run(repository, 'git init --quiet && git add --all');
  run(repository, 'git -c user.name=test -c user.email=test@example.invalid commit --quiet --no-gpg-sign -m Test');
  const folder = installAlone('from-git', `git+${pathToFileURL(repository)}`);
  writePage(folder, HEADER + (await bundle(folder, 'all', "import 'gantt-timeline-elements';")));
  await visit(folder, doesTheMainJob);
});
