const shared = {
	testMatch: [ '**/*.test.ts?(x)' ],
	transform: {
		'\\.[jt]sx?$': [
			'babel-jest',
			{ presets: [ '@wordpress/babel-preset-default' ] },
		],
	},
};

// Wider roots would have Jest crawl the local sites.
module.exports = {
	projects: [
		{
			...shared,
			preset: '@wordpress/jest-preset-default',
			roots: [ '<rootDir>/src', '<rootDir>/tests/unit' ],
			testPathIgnorePatterns: [ '<rootDir>/tests/unit/tools/' ],
		},
		{ ...shared, roots: [ '<rootDir>/tests/unit/tools' ] },
	],
};
