import { __, sprintf } from '@wordpress/i18n';

import { settings } from './settings';
import type { Finding } from './types';

export function isPost( { postType }: Finding ): boolean {
	return postType === 'post';
}

export function postTitle( finding: Finding ): string {
	return finding.postTitle || __( '(no title)', 'flyleaf' );
}

// Says where a finding's values came from, unless that is the post's own words.
export function describeSource( { source }: Finding ): string | undefined {
	const plugin = settings.sources[ source ];
	if ( plugin ) {
		/* translators: %s: A plugin's name. */
		return sprintf( __( 'From %s', 'flyleaf' ), plugin );
	}
	return {
		meta: __( 'From custom fields', 'flyleaf' ),
		unfinished: __( 'Left unfinished last time', 'flyleaf' ),
	}[ source ];
}
