import { dirname } from "node:path";
import { type Check, deletions, firstFew } from "./check.js";

/** Warns where a file's objects are pruned, and the file may only have moved to a subfolder that is not read. */
export const unreadSubfolder: Check = (proposal) => {
  const { objects, unreadFolders: skipped = [] } = proposal.desired;
  const files = new Set(deletions(proposal).flatMap(({ entry }) => entry.source?.file ?? []));
  if (skipped.length === 0 || files.size === 0) return [];
  const read = new Set(objects.map(({ source }) => source.file));
  // Another entry of the input may name the subfolder.
  const readFolders = new Set([...read].map(dirname));
  const unreadFolders = skipped.filter((folder) => !readFolders.has(folder));
  const gone = [...files].filter(
    (file) => !read.has(file) && unreadFolders.some((folder) => dirname(folder) === dirname(file)),
  );
  if (gone.length === 0) return [];
  return [
    {
      warning: true,
      message: `the objects of ${firstFew(gone)} are deleted, and these subfolders are not read: ${firstFew(unreadFolders)}`,
      hint: "If you have moved a file there, add -R, or name the input with a glob such as k8s/**/*.yaml.",
    },
  ];
};
