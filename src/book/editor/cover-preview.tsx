/**
 * Shows the front end's cover in a "Book cover" Featured Image block.
 *
 * Core's block has no slot for this, and replacing it would lose its settings and its
 * upload button. So it renders as usual, and the cover goes into it through a portal.
 */
import { useBlockProps } from '@wordpress/block-editor';
import { createHigherOrderComponent, useDebounce } from '@wordpress/compose';
import {
	createPortal,
	useEffect,
	useLayoutEffect,
	useRef,
	useState,
} from '@wordpress/element';

import type { BlockContext, BlockEditProps } from './block-edit-props';
import { Cover, coverLabel } from './cover';
import { hasCoverStyle } from './cover-style';
import { isInBookBlock } from './edited-post';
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
	const markerRef = useRef< HTMLTemplateElement >( null );
	const [ block, setBlock ] = useState< Element | null >();

	// Core replaces the block's element when an image is added or removed.
	useLayoutEffect( () => {
		setBlock( markerRef.current?.previousElementSibling );
	}, [ cover, context ] );

	return (
		<template ref={ markerRef }>
			{ block &&
				( ! cover.isFeaturedImage || cover.isUncropped ) &&
				createPortal( <CoverContent { ...cover } />, block ) }
		</template>
	);
}

function CoverContent( {
	title,
	author,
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
		<Cover title={ title } author={ author } url={ debouncedUrl } />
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
