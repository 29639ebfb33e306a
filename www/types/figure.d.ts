/**
 * The `<proto-figure>` element. Importing this module defines it. Each property stands for its attribute.
 * A failure is shown, and fired as an `error` event: a `CustomEvent<{ message: string }>`.
 */
export class ProtoFigure extends HTMLElement {
  /** Which figure, such as `ruling-out`. */
  name: string;
  /** The example or setting that it is in, such as `prize-and-pit`. A preset in `state` comes first. */
  preset: string;
  /** Its settings, joined by `&`. Reading gives those on screen. */
  state: string;
  terms: 'plain' | 'paper' | '';
  /** The address of a catalogue whose messages replace the built-in ones. */
  words: string;
  theme: 'light' | 'dark' | '';
  /** Whether it grows to fill the window. */
  fill: boolean;
  /** For `the-study`: a selector for the `<proto-mdp>` in which its runs open, instead of in a dialog. */
  player: string;
  /** The address of a hosted `index.html`, beside which Share's links point. */
  home: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'proto-figure': ProtoFigure;
  }
}
