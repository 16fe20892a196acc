/**
 * Says so above a card or a detail that was pasted, moved or saved where there is no book.
 */
import { store as blockEditorStore, Warning } from '@wordpress/block-editor';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import { getBookScope } from '../../book/editor/book-scope';
import type { BlockEditProps, Select } from '../../book/editor/edited-post';
import { isAboutBook, readsBook, WRAPPERS } from './needs-book';

export const withNoBookWarning = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithNoBookWarning( props: BlockEditProps ) {
			const { name, attributes, clientId } = props;

			return (
				<>
					{ ( WRAPPERS.includes( name ) ||
						readsBook( attributes ) ) && (
						<NoBookWarning clientId={ clientId } />
					) }
					<BlockEdit { ...props } />
				</>
			);
		},
	'withNoBookWarning'
);

function NoBookWarning( { clientId }: { clientId: string } ) {
	const message = useSelect(
		( select ) => getMessage( select, clientId ),
		[ clientId ]
	);

	return message ? (
		<div className="flyleaf-no-book">
			<Warning>{ message }</Warning>
		</div>
	) : null;
}

function getMessage( select: Select, clientId: string ): string | undefined {
	const { getBlock, getBlockName, getBlockParents, getSettings } =
		select( blockEditorStore );
	const scope = getSettings().isPreviewMode
		? 'book'
		: getBookScope( select, clientId );
	const isAbout = ( id: string ) => {
		const block = getBlock( id );
		return !! block && isAboutBook( block );
	};

	// A card gets one warning, and not one for each of its details.
	if (
		scope === 'book' ||
		! isAbout( clientId ) ||
		getBlockParents( clientId ).some( isAbout )
	) {
		return undefined;
	}
	if ( scope === 'first-post' ) {
		return __(
			'This has no book of its own here, so it shows nothing, or whichever book comes first on the page. To show a book that you choose, use the Book block.',
			'flyleaf'
		);
	}

	// A cover with no book shows the featured image.
	const showsImage =
		getBlockName( clientId ) === 'core/post-featured-image' &&
		select( editorStore ).getEditedPostAttribute( 'featured_media' );

	return showsImage
		? undefined
		: __(
				'This shows nothing about a book here, because it is not in a review. To show a book that you choose, use the Book block.',
				'flyleaf'
			);
}
