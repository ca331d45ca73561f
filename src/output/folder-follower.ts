import type { Packages } from '../repo/packages.js';
import { trace } from '../trace.js';
import { type Announcement, announcementIn } from './announcements.js';
import { Folders } from './folders.js';
import type { Label } from './label.js';
import type { Announced, Line } from './line.js';

interface Banner {
  announcement: Announcement;
  /** The next one of the same stream. */
  next?: Announcement;
}

/** Works out which folder each line was printed from, by its label and by the banners above it. */
export class FolderFollower {
  private folders = new WeakMap<Label, Folders>();
  private scriptFolder: Announced = [];

  constructor(private readonly packages: Packages) {}

  /** Each line comes with the script's folder in `announced`, and leaves with its own. */
  follow(lines: Line[], labels: Label[]): void {
    const banners = this.bannersIn(lines, labels);
    labels.forEach((label, index) => {
      const line = lines[index] as Line;
      // The script has gone on to another command, so what the last one announced is over.
      if (line.announced !== this.scriptFolder) {
        this.folders = new WeakMap();
        this.scriptFolder = line.announced;
        if (line.announced.length > 0)
          trace('folders', () => `line ${line.number}: the script is in ${line.announced}`);
      }
      const folders = this.foldersOf(label);
      folders.seeLine(line.text);
      line.announced = this.announcedTo(label);
      const banner = banners.get(index);
      if (!banner) return;
      folders.hear(banner.announcement, banner.next);
      trace('folders', () => `line ${line.number} announces ${JSON.stringify(banner.announcement)}`);
    });
  }

  /** They are found first, as some say where the lines above them were printed. */
  private bannersIn(lines: Line[], labels: Label[]): Map<number, Banner> {
    const banners = new Map<number, Banner>();
    const latest = new Map<Label, Banner>();
    labels.forEach((label, index) => {
      const above = labels[index - 1] === label ? lines[index - 1]?.text : '';
      const announcement = announcementIn(lines[index]?.text ?? '', above ?? '', this.packages);
      if (!announcement) return;
      const banner = { announcement };
      banners.set(index, banner);
      if (announcement.kind === 'ran-in' && label.outer) this.foldersOf(label).start(announcement.path);
      const before = latest.get(label);
      if (before) before.next = announcement;
      // A script's own command may be an echoed `cd`.
      if (announcement.kind !== 'cd') latest.set(label, banner);
    });
    return banners;
  }

  private announcedTo(label: Label): Announced {
    return this.foldersOf(label).within(label.outer ? this.announcedTo(label.outer) : this.scriptFolder);
  }

  private foldersOf(label: Label): Folders {
    let folders = this.folders.get(label);
    if (!folders) {
      const named = label.outer ? this.packages.labelled(label.text, 'loosely') : [];
      if (named.length > 0) trace('folders', () => `the label '${label.text}' names ${named.join(' or ')}`);
      folders = new Folders(this.packages, named);
      this.folders.set(label, folders);
    }
    return folders;
  }
}
