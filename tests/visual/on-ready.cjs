// BackstopJS loads only JavaScript.
require( 'tsx/cjs' );
module.exports = require( './prepare.ts' ).prepare;
