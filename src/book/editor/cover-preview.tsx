/**
 * Shows the front end's cover in a "Book cover" Featured Image block.
 */
import { useBlockProps } from '@wordpress/block-editor';
import { createHigherOrderComponent, useDebounce } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';

import type { BlockContext, BlockEditProps } from './block-edit-props';
import { HIDDEN_MARKER } from './conditions';
import { Cover, coverLabel } from './cover';
import { hasCoverStyle } from './class-names';
import { isInBookBlock, isInLoop } from './edited-post';
import { InBlock } from './in-block';
import { useCover } from './use-cover';

/** Debounces the cover URL, so that typing it does not send a request per key. */
const URL_DELAY_MS = 600;

export const withCoverPreview = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithCoverPreview( props: BlockEditProps ) {
			const isCover =
				props.name === 'core/post-featured-image' &&
				hasCoverStyle( props.attributes );

			// There, core's block would show and replace the image of the post being edited.
			if ( isCover && isInBookBlock( props.context ) ) {
				return <OtherBooksCover context={ props.context } />;
			}

			return (
				<>
					<BlockEdit { ...props } />
					{ isCover && <CoverPreview context={ props.context } /> }
				</>
			);
		},
	'withCoverPreview'
);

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

function CoverContent( {
	title,
	author,
	series,
	url,
	imageUrl,
	isUncropped,
}: ReturnType< typeof useCover > ) {
	const debouncedUrl = useDebounced( url );

	return imageUrl ? (
		<img
			className={ `flyleaf-cover-preview wp-post-image${ isUncropped ? ' is-uncropped' : '' }` }
			src={ imageUrl }
			alt={ coverLabel( title ) }
		/>
	) : (
		<Cover
			title={ title }
			author={ author }
			series={ series }
			url={ debouncedUrl }
		/>
	);
}

function useDebounced( url: string ): string {
	const [ debounced, setDebounced ] = useState( url );
	const update = useDebounce( setDebounced, URL_DELAY_MS );

	useEffect( () => {
		update( url );
	}, [ update, url ] );

	return debounced;
}
