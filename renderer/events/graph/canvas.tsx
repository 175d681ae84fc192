import '@xyflow/react/dist/base.css';
import { type OnConnectEnd, ReactFlow, useReactFlow, useViewportStore } from '@xyflow/react';
import { type MouseEvent, type ReactElement, useEffect, useState } from 'react';
import type { NamedEvent } from '../../../shared/events/graph.ts';
import { makePage } from '../page-edits.ts';
import { movePage, relink } from './actions.ts';
import { CardView } from './card-view.tsx';
import type { Cursor } from './cursor.ts';
import { type CardNode, edgesOf, type LinkEdge, merged, nodesOf, type Showing } from './elements.ts';
import classes from './graph.module.css';
import { cardAt } from './layout.ts';
import { LinkView } from './link-view.tsx';
import { headHeight, rowHeight } from './sizes.ts';
import { leastZoom, useCamera } from './use-camera.ts';

interface Props {
  readonly event: NamedEvent;
  readonly showing: Showing;
  readonly onCardClick: (click: MouseEvent) => void;
  readonly onLinkClick: (way: Cursor) => void;
}

const nodeTypes = { card: CardView };
const edgeTypes = { link: LinkView };
const wholeNumbers: [number, number] = [1, 1];
const farZoom = 0.35;

/** React Flow holds the nodes itself, so that a drag draws nothing of ours and writes nothing until it ends. */
export function Canvas({ event, showing, onCardClick, onLinkClick }: Props): ReactElement {
  const flow = useReactFlow<CardNode, LinkEdge>();
  const camera = useCamera();
  const isFar = useViewportStore(({ transform }) => transform[2] < farZoom);
  const [isDragging, setDragging] = useState(false);
  const [first] = useState(() => ({ nodes: nodesOf(showing), edges: edgesOf(showing) }));
  useEffect(() => {
    flow.setNodes((old) => merged(old, nodesOf(showing)));
    flow.setEdges((old) => merged(old, edgesOf(showing)));
  }, [flow, showing]);

  const dropLink: OnConnectEnd = (release, { from, fromNode, fromHandle }) => {
    const link = showing.layout.cards.find(({ id }) => id === fromNode?.id)?.rows[Number(fromHandle?.id)]
      ?.link;
    const pointer = 'changedTouches' in release ? release.changedTouches[0] : release;
    if (!link || !from || !pointer) return;
    const isOnGraph = document.elementFromPoint(pointer.clientX, pointer.clientY)?.closest('.react-flow');
    const { x, y } = flow.screenToFlowPosition({ x: pointer.clientX, y: pointer.clientY });
    // Let go where it was picked up, or outside, it was a slip or a change of mind.
    if (!isOnGraph || Math.hypot(x - from.x, y - from.y) < rowHeight) return;
    const card = cardAt(showing.layout, { x, y });
    if (!card) makePage(event, link.at, { x, y: y - headHeight / 2 });
    else if (card.kind === 'page') relink(event, link, card.name);
  };

  return (
    <ReactFlow<CardNode, LinkEdge>
      aria-label="Pages and links"
      className={isDragging ? classes['shielded'] : undefined}
      data-far={isFar || undefined}
      defaultNodes={first.nodes}
      defaultEdges={first.edges}
      nodeTypes={nodeTypes}
      edgeTypes={edgeTypes}
      minZoom={leastZoom}
      maxZoom={1.5}
      elementsSelectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      connectOnClick={false}
      connectionRadius={0}
      zoomOnDoubleClick={false}
      // The wheel alone scrolls the form that the graph stands in.
      zoomOnScroll={false}
      preventScrolling={false}
      nodeDragThreshold={3}
      snapToGrid
      snapGrid={wholeNumbers}
      onInit={() => camera.showFirst(showing.layout, showing.shown)}
      onNodeClick={onCardClick}
      onEdgeClick={(_, { source, data }) => onLinkClick({ card: source, row: data?.row })}
      onConnectEnd={dropLink}
      onNodeDragStart={() => setDragging(true)}
      onNodeDragStop={(_, { data, position }) => {
        setDragging(false);
        if (!movePage(event, data.card, position)) flow.setNodes(nodesOf(showing));
      }}
    />
  );
}
