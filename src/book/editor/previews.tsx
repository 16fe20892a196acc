/**
 * Makes core's blocks look in the editor as they do on the site.
 */
import { useBlockProps } from '@wordpress/block-editor';
import { createHigherOrderComponent, useDebounce } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import {
	createPortal,
	useEffect,
	useLayoutEffect,
	useRef,
	useState,
} from '@wordpress/element';
import type { ReactNode } from 'react';

import { readBook } from '../model/book';
import { splitPostTitle, titleHtml } from '../model/titles';
import { hasCoverStyle } from './card-blocks';
import { HIDDEN_MARKER, isConditional, Marker } from './conditions';
import { Cover, coverLabel } from './cover';
import { getEditedPost, hasBook, isInBookBlock, isInLoop } from './edited-post';
import type { BlockContext, BlockEditProps } from './edited-post';
import { bookFields } from './fields';
import { plainTitle } from './plain-text';
import { useCover } from './use-cover';

/** Debounces the cover URL, so that typing it does not send a request per key. */
const URL_DELAY_MS = 600;

const TODAY = new Date().toISOString();

export const withPreviews = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithPreviews( props: BlockEditProps ) {
			const { name, attributes, context } = props;
			const isCover =
				name === 'core/post-featured-image' &&
				hasCoverStyle( attributes );
			const isListedTitle =
				name === 'core/post-title' &&
				!! attributes.isLink &&
				isInLoop( context );
			// There, core's block would show and replace the image of the post being edited.
			const isOtherCover = isCover && isInBookBlock( context );

			return (
				<>
					{ isOtherCover ? (
						<OtherBooksCover context={ context } />
					) : (
						<BlockEdit
							{ ...props }
							attributes={ withSampleDate( props ) }
						/>
					) }
					{ isCover && ! isOtherCover && (
						<CoverPreview context={ context } />
					) }
					{ isListedTitle && <TitlePreview context={ context } /> }
					{ isConditional( props ) && <Marker { ...props } /> }
				</>
			);
		},
	'withPreviews'
);

// WordPress 7.1 gives a Date block that has no post, as in the Tile part, a label. That is an "Invalid date".
function withSampleDate( { name, attributes }: BlockEditProps ) {
	const { datetime } = attributes;
	const isLabel =
		name === 'core/post-date' &&
		typeof datetime === 'string' &&
		! /\d/.test( datetime );

	return isLabel ? { ...attributes, datetime: TODAY } : attributes;
}

function OtherBooksCover( { context }: { context: BlockContext } ) {
	return (
		<figure { ...useBlockProps() }>
			<CoverContent { ...useCover( context ) } />
		</figure>
	);
}

function CoverPreview( { context }: { context: BlockContext } ) {
	const cover = useCover( context );

	// In the post being written, the cover shows ahead of the book's details.
	if ( isInLoop( context ) && ! cover.isReview && ! cover.imageUrl ) {
		return <template className={ HIDDEN_MARKER } />;
	}

	return (
		<InBlock>
			{ ( ! cover.isFeaturedImage || cover.isUncropped ) && (
				<CoverContent { ...cover } />
			) }
		</InBlock>
	);
}

function CoverContent( cover: ReturnType< typeof useCover > ) {
	const { title, imageUrl, isUncropped } = cover;
	const [ url, setUrl ] = useState( cover.url );
	const updateUrl = useDebounce( setUrl, URL_DELAY_MS );

	useEffect( () => void updateUrl( cover.url ), [ updateUrl, cover.url ] );

	return imageUrl ? (
		<img
			className={ `flyleaf-cover-preview wp-post-image${ isUncropped ? ' is-uncropped' : '' }` }
			src={ imageUrl }
			alt={ coverLabel( title ) }
		/>
	) : (
		<Cover { ...cover } url={ url } />
	);
}

// See post-titles.php.
function TitlePreview( { context }: { context: BlockContext } ) {
	const html = useSelect(
		( select ) => {
			const post = getEditedPost( select, context );
			const title = plainTitle( post?.title );
			const book = readBook( bookFields, post?.meta );

			return titleHtml(
				title,
				post && hasBook( post )
					? splitPostTitle(
							title,
							String( book.title ?? title ),
							String( book.series ?? '' )
						)
					: [ title, '' ]
			);
		},
		[ context ]
	);

	// A plain, short title needs no markup, and core's own is right.
	return html.includes( '<' ) ? (
		<InBlock>
			<span
				className="flyleaf-title-preview"
				dangerouslySetInnerHTML={ { __html: html } }
			/>
		</InBlock>
	) : null;
}

// Puts a preview into the core block before it. Such a block has no slot, and replacing it would lose its controls.
function InBlock( { children }: { children: ReactNode } ) {
	const markerRef = useRef< HTMLTemplateElement >( null );
	const [ block, setBlock ] = useState< Element | null >();

	// Core may replace the block's element, as when an image is added or removed.
	useLayoutEffect( () => {
		setBlock( markerRef.current?.previousElementSibling );
	}, [ children ] );

	return (
		<template ref={ markerRef }>
			{ block && createPortal( children, block ) }
		</template>
	);
}
