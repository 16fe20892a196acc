const { configs } = require( '@wordpress/eslint-plugin' );

const within = ( folder, presets ) =>
	presets.map( ( preset ) => ( {
		...preset,
		files: [ `${ folder }/**/*.{js,ts,tsx}` ],
	} ) );

module.exports = [
	{ ignores: [ '.local/', 'artifacts/', 'build/', 'dist/', 'vendor/' ] },
	...configs.recommended,
	{
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'flyleaf' },
			],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			// A typed signature documents itself; describe a parameter when there is more to say.
			'jsdoc/require-param': 'off',
		},
	},
	...within( 'tests/unit', configs[ 'test-unit' ] ),
	...within( 'tests/e2e', configs[ 'test-playwright' ] ),
];
