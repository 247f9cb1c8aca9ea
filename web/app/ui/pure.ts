import { Component, type ComponentChildren, type ComponentClass, h } from 'preact';

/** Skips drawing while every prop is the same: preact/compat's `memo`, without the rest of it. */
export function pure<Props extends object>(
  Draw: (props: Props) => ComponentChildren,
): ComponentClass<Props> {
  return class extends Component<Props> {
    shouldComponentUpdate(next: Props): boolean {
      const names = Object.keys({ ...this.props, ...next }) as (keyof Props)[];
      return names.some((name) => next[name] !== this.props[name]);
    }

    render(): ComponentChildren {
      return h(Draw, this.props);
    }
  };
}
