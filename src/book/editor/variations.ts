/**
 * Inserter entries, so that nobody writes a binding by hand.
 */
import {
	registerBlockVariation,
	unregisterBlockVariation,
	type BlockVariation,
} from '@wordpress/blocks';
import { select, subscribe } from '@wordpress/data';
import { __, _x, sprintf } from '@wordpress/i18n';
import { postFeaturedImage, starFilled } from '@wordpress/icons';

import type { BookField } from '../model/field';
import { bookSource } from './binding-source';
import { hasBookAtSelection } from './book-scope';
import type { BlockAttributes } from './edited-post';
import { COVER_STYLE, hasCoverStyle } from './card-blocks';
import { bookFields } from './fields';

type Entry = [ blockName: string, variation: BlockVariation ];

// Offers them only where there is a book. Elsewhere they stay registered, since they also name blocks in List View.
export function registerVariations() {
	const entries = [ ...bookFields.flatMap( fieldEntries ), coverEntry() ];
	let wasOffered: boolean | undefined;

	const update = () => {
		const isOffered = hasBookAtSelection( select );
		if ( isOffered === wasOffered ) {
			return;
		}

		wasOffered = isOffered;
		for ( const [ blockName, variation ] of entries ) {
			unregisterBlockVariation( blockName, variation.name );
			registerBlockVariation( blockName, {
				...variation,
				scope: isOffered ? [ 'inserter' ] : [],
			} );
		}
	};

	update();
	subscribe( update );
}

function coverEntry(): Entry {
	const cover = {
		name: 'flyleaf/book-cover',
		title: __( 'Book cover', 'flyleaf' ),
		description: __(
			'Shows the cover image, else a featured image that is not wide, else the cover image link, else a cover made from the title and author.',
			'flyleaf'
		),
		icon: postFeaturedImage,
		attributes: { className: COVER_STYLE, aspectRatio: '2/3' },
		isActive: hasCoverStyle,
	};

	return [ 'core/post-featured-image', cover ];
}

function fieldEntries( field: BookField ): Entry[] {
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
		const isActive = isBoundBy( 'content' );
		return [ [ 'core/paragraph', { ...shared, attributes, isActive } ] ];
	}

	// A Button can only be inserted inside Buttons, so offer a wrapped variation too.
	const attributes = {
		text: field.label,
		metadata: { bindings: { url: binding } },
	};
	return [
		[
			'core/button',
			{ ...shared, attributes, isActive: isBoundBy( 'url' ) },
		],
		[
			'core/buttons',
			{ ...shared, innerBlocks: [ [ 'core/button', attributes ] ] },
		],
	];
}
