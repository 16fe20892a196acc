const shared = {
	testMatch: [ '**/*.test.ts?(x)' ],
	// marked is published only as an ES module.
	transformIgnorePatterns: [ '/node_modules/(?!marked/)' ],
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
