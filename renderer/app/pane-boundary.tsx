import { Button } from '@mantine/core';
import { IconBug } from '@tabler/icons-react';
import { Component, type ReactNode } from 'react';
import { EmptyPane } from './empty-pane.tsx';

interface Props {
  /** Starts a sentence: "The preview". */
  readonly name: string;
  /** The pane is tried again whenever this changes. */
  readonly resetOn: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly crash: string | undefined;
}

/** Keeps a crash within its pane. Saving runs outside React, so it goes on. */
export class PaneBoundary extends Component<Props, State> {
  override state: State = { crash: undefined };

  static getDerivedStateFromError(error: unknown): State {
    return { crash: error instanceof Error ? error.message : String(error) };
  }

  readonly #retry = (): void => this.setState({ crash: undefined });

  override componentDidUpdate(before: Props, stateBefore: State): void {
    if (stateBefore.crash !== undefined && before.resetOn !== this.props.resetOn) this.#retry();
  }

  override render(): ReactNode {
    if (this.state.crash === undefined) return this.props.children;
    return (
      <EmptyPane
        icon={IconBug}
        title={`${this.props.name} stopped working`}
        text={`Your edits are kept. The fault is the studio’s: ${this.state.crash}`}
      >
        <Button size="xs" variant="default" onClick={this.#retry}>
          Try again
        </Button>
      </EmptyPane>
    );
  }
}
