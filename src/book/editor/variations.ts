/**
 * Inserter entries, so that nobody writes a binding by hand.
 */
import { registerBlockVariation, type BlockVariation } from '@wordpress/blocks';
import { __, _x, sprintf } from '@wordpress/i18n';
import { postFeaturedImage, starFilled } from '@wordpress/icons';

import type { BookField } from '../model/field';
import { bookSource } from './binding-source';
import type { BlockAttributes } from './edited-post';
import { COVER_STYLE, hasCoverStyle } from './card-blocks';
import { bookFields } from './fields';

export function registerVariations() {
	bookFields.forEach( registerField );
	registerBlockVariation( 'core/post-featured-image', {
		name: 'flyleaf/book-cover',
		title: __( 'Book cover', 'flyleaf' ),
		description: __(
			'Shows the cover image, else a featured image that is not wide, else the cover image link, else a cover made from the title and author.',
			'flyleaf'
		),
		icon: postFeaturedImage,
		scope: [ 'inserter' ],
		attributes: { className: COVER_STYLE, aspectRatio: '2/3' },
		isActive: hasCoverStyle,
	} );
}

function registerField( field: BookField ) {
	const binding = { source: bookSource.name, args: { key: field.name } };
	const shared = {
		name: `flyleaf/book-${ field.name }`,
		title: sprintf(
			/* translators: %s: A book field's label, such as Author. */
			__( 'Book: %s', 'flyleaf' ),
			field.label
		),
		description: __(
			'Shows a detail from the post’s Book panel, and is left out when that is empty.',
			'flyleaf'
		),
		category: 'theme',
		keywords: [ _x( 'review', 'block keyword', 'flyleaf' ) ],
		scope: [ 'inserter' ],
		...( field.type === 'rating' && { icon: starFilled } ),
	} satisfies BlockVariation;

	const isBoundBy =
		( attribute: string ) =>
		( { metadata }: BlockAttributes ) =>
			metadata?.bindings?.[ attribute ]?.source === binding.source &&
			metadata.bindings[ attribute ].args?.key === field.name;

	if ( field.type !== 'url' || field.name === 'cover_url' ) {
		const attributes = {
			placeholder: field.label,
			metadata: { bindings: { content: binding } },
		};
		registerBlockVariation( 'core/paragraph', {
			...shared,
			attributes,
			isActive: isBoundBy( 'content' ),
		} );
		return;
	}

	// A Button can only be inserted inside Buttons, so offer a wrapped variation too.
	const attributes = {
		text: field.label,
		metadata: { bindings: { url: binding } },
	};
	registerBlockVariation( 'core/button', {
		...shared,
		attributes,
		isActive: isBoundBy( 'url' ),
	} );
	registerBlockVariation( 'core/buttons', {
		...shared,
		innerBlocks: [ [ 'core/button', attributes ] ],
	} );
}
