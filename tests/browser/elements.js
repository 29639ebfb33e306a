// The two elements behind one face, so that a host's tests run for both.

import assert from 'node:assert/strict';
import { Demo, SUB_PATH, eventually } from './harness.js';

class Player extends Demo {
  static tag = 'proto-mdp';
  static script = `<script type="module" src="${SUB_PATH}protomdp.js"></script>`;
  static html = '<proto-mdp panels="all"></proto-mdp>';

  get first() {
    return this.canvas('grid');
  }

  /** Does something that only the reader's own settings remember. */
  async adjust() {
    await this.seek(40);
    await this.section('Guarantees');
    await this.sees('Theorem 3');
  }

  settings() {
    return this.view();
  }

  /** Sets something moving that needs frames, and waits for it to get somewhere. */
  async animate() {
    await this.button('Play').click();
    await eventually(async () => assert.ok((await this.episode()) > 40));
  }
}

export class Figure extends Demo {
  static tag = 'proto-figure';
  static script = `<script type="module" src="${SUB_PATH}figure.js"></script>`;
  static html = '<proto-figure name="the-promise"></proto-figure>';

  constructor(page) {
    super(page, 'proto-figure');
  }

  get first() {
    return this.find('canvas').first();
  }

  ready() {
    return this.find('[aria-busy=false]').waitFor();
  }

  async adjust() {
    // Until the figure has loaded, its boxes are empty and take no input.
    await this.element.scrollIntoViewIfNeeded();
    await this.element.getByRole('checkbox', { name: 'A', exact: true, checked: true }).click();
    await this.sees('The promise is 2.50');
    await this.ready();
  }

  settings() {
    return this.call((element) => element.state);
  }

  async animate() {
    await this.element.getByRole('checkbox', { name: 'B', exact: true }).click();
    await this.sees('The promise is 5.57');
  }
}

export const ELEMENTS = [Player, Figure];
