const words = '[a-z][a-z0-9]*(-[a-z0-9]+)*';

module.exports = {
	extends: '@wordpress/stylelint-config/stylistic',
	ignoreFiles: [ '{.local,artifacts,build,dist,vendor}/**' ],
	reportNeedlessDisables: true,
	rules: {
		'selector-class-pattern': [
			`^${ words }(__${ words })?(--${ words })?$`,
			{ message: 'Name classes block-name__element--modifier' },
		],
	},
};
