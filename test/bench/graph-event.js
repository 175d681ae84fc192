/** It fans out and then runs on in columns. Each page has three options, two of which lead on. */
export function branchingEvent(size) {
  const onward = (i) => (i < 7 ? [2 * i + 1, 2 * i + 2] : [i + 8, i + 9]);
  const pages = Array.from({ length: size }, (_, i) => ({
    id: `p${i}`,
    text: `Room ${i} of the maze has two doors, and a stair that leads out.`,
    options: [
      ...onward(i).map((to, door) => ({
        id: `door${door}`,
        text: ['Take the left door.', 'Take the right door.'][door],
        // The last pages all lead to the very last, so that p4 has as many links in a small maze as in a large one.
        ...(i < size - 1 && { next: `p${Math.min(to, size - 1)}` }),
      })),
      { id: 'stair', text: 'Climb out.' },
    ],
  }));
  return { version: 1, title: 'The Maze', times: 1, pages };
}
