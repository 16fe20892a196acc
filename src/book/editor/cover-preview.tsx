/**
 * Shows the front end's cover in a Featured Image block that has no image.
 *
 * Core's block has no slot for this, and replacing it would lose its settings and its
 * upload button. So it renders as usual, and the cover goes into it through a portal.
 */
import { createHigherOrderComponent, useDebounce } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import {
	createPortal,
	useEffect,
	useLayoutEffect,
	useRef,
	useState,
} from '@wordpress/element';

import { readBook } from '../model/book';
import type {
	BlockAttributes,
	BlockContext,
	BlockEditProps,
} from './block-edit-props';
import { Cover } from './cover';
import { getEditedPost, type Select } from './edited-post';
import { bookFields, findField } from './fields';
import { plainTitle } from './plain-text';

export const COVER_STYLE = 'is-style-book-cover';

/** Debounces the cover URL, so that typing it does not send a request per key. */
const URL_DELAY_MS = 600;

/** Overlays core's placeholder on the cover, hidden until the block is selected, to keep its upload button. */
const CANVAS_CSS = `
.${ COVER_STYLE }:has(> img, > a > img) > .flyleaf-cover,
.${ COVER_STYLE }:has(> .flyleaf-cover) > a:not(:has(img)),
.${ COVER_STYLE }:has(> .flyleaf-cover) .components-placeholder__illustration {
	display: none;
}
.${ COVER_STYLE }:has(> .flyleaf-cover) > .components-placeholder.has-illustration {
	position: absolute;
	inset: 0;
	z-index: 1;
	min-height: 0;
	background: none;
	box-shadow: none;
	backdrop-filter: none;
}
.${ COVER_STYLE }:has(> .flyleaf-cover) > .components-placeholder::before {
	content: none;
}
.${ COVER_STYLE }:has(> .flyleaf-cover):not(.is-selected) > .components-placeholder {
	opacity: 0;
}`;

export function hasCoverStyle( { className }: BlockAttributes ): boolean {
	return !! className?.split( /\s+/ ).includes( COVER_STYLE );
}

export const withCoverPreview = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithCoverPreview( props: BlockEditProps ) {
			const isCover =
				props.name === 'core/post-featured-image' &&
				hasCoverStyle( props.attributes );

			return (
				<>
					<BlockEdit { ...props } />
					{ isCover && <CoverPreview context={ props.context } /> }
				</>
			);
		},
	'withCoverPreview'
);

function CoverPreview( { context }: { context: BlockContext } ) {
	const { hasImage, title, author, url } = useSelect(
		( select ) => getCover( select as Select, context ),
		[ context ]
	);
	const debouncedUrl = useDebounced( url );
	const markerRef = useRef< HTMLTemplateElement >( null );
	const [ block, setBlock ] = useState< Element | null >();

	// Core replaces the block's element when an image is added or removed.
	useLayoutEffect( () => {
		setBlock( markerRef.current?.previousElementSibling );
	}, [ hasImage, context ] );

	return (
		<template ref={ markerRef }>
			{ block &&
				! hasImage &&
				createPortal(
					<>
						<Cover
							title={ title }
							author={ author }
							url={ debouncedUrl }
						/>
						<style>{ CANVAS_CSS }</style>
					</>,
					block
				) }
		</template>
	);
}

function getCover( select: Select, context: BlockContext ) {
	const post = getEditedPost( select, context );
	const book = post
		? readBook( bookFields, post.meta )
		: {
				title: findField( 'title' )?.label,
				author: findField( 'author' )?.label,
			};

	return {
		hasImage: !! post?.featured_media,
		title: String( book.title ?? plainTitle( post?.title ) ),
		author: String( book.author ?? '' ),
		url: String( book.cover_url ?? '' ),
	};
}

function useDebounced( url: string ): string {
	const [ debounced, setDebounced ] = useState( url );
	const update = useDebounce( setDebounced, URL_DELAY_MS );

	useEffect( () => {
		update( url );
	}, [ update, url ] );

	return debounced;
}
