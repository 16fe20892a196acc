import { __ } from '@wordpress/i18n';

export function describeSavedCover( isFeatured: boolean ): string {
	return isFeatured
		? __( 'Cover saved, and set as the featured image.', 'flyleaf' )
		: __( 'Cover saved. The featured image is unchanged.', 'flyleaf' );
}
