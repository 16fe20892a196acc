import { __ } from '@wordpress/i18n';

export function describeSavedCover(
	isFeatured: boolean,
	isCoverImage = false
): string {
	if ( isCoverImage ) {
		return __(
			'Cover saved, and set as the cover image. The featured image is unchanged.',
			'flyleaf'
		);
	}
	return isFeatured
		? __( 'Cover saved, and set as the featured image.', 'flyleaf' )
		: __( 'Cover saved. The featured image is unchanged.', 'flyleaf' );
}
