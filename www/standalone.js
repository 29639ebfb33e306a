// Both elements in one classic script. scripts/lib/standalone.js builds it.

import './protomdp.js';
import './figure.js';
