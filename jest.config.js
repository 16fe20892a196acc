module.exports = {
	preset: '@wordpress/jest-preset-default',
	// Anything wider would have Jest crawl the local sites.
	roots: [ '<rootDir>/src', '<rootDir>/tests/unit' ],
	testMatch: [ '**/*.test.ts?(x)' ],
	transform: {
		'\\.[jt]sx?$': [
			'babel-jest',
			{ presets: [ '@wordpress/babel-preset-default' ] },
		],
	},
};
