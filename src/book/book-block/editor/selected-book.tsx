import { Button, ExternalLink } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';

import { findField } from '../../editor/fields';
import { StarPicker } from '../../editor/star-picker';
import { hasValues, type Book } from '../../model/book';

interface Props {
	book: Book;
	/** The review, if the book has one. */
	postId?: number;
	onChange: ( book: Book ) => void;
	onEdit: () => void;
}

// A Book block's book, in the Book details sidebar.
export function SelectedBook( { book, postId, onChange, onEdit }: Props ) {
	if ( ! postId && ! hasValues( book ) ) {
		return (
			<p>{ __( 'Choose a book in the selected block.', 'flyleaf' ) }</p>
		);
	}

	const ratingField = findField( 'rating' );
	const { rating, ...unrated } = book;

	return (
		<>
			<p>
				<strong>{ book.title }</strong>
				<br />
				{ book.author }
			</p>
			{ postId && <ReviewLink postId={ postId } /> }
			{ ! postId && ratingField && (
				<StarPicker
					label={ ratingField.label }
					value={ Number( rating ) || 0 }
					onChange={ ( stars ) =>
						onChange( stars ? { ...book, rating: stars } : unrated )
					}
				/>
			) }
			{ ! postId && (
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ onEdit }
				>
					{ __( 'Edit details', 'flyleaf' ) }
				</Button>
			) }
		</>
	);
}

function ReviewLink( { postId }: { postId: number } ) {
	const canEdit = useSelect(
		( select ) => {
			const { canUser, getEntityRecord } = select( coreStore );
			// Asking about a review that is gone would only fail again.
			return (
				!! getEntityRecord( 'postType', 'post', postId, {
					context: 'view',
				} ) &&
				canUser( 'update', {
					kind: 'postType',
					name: 'post',
					id: postId,
				} )
			);
		},
		[ postId ]
	);
	const url = addQueryArgs( 'post.php', { post: postId, action: 'edit' } );

	return (
		<p>
			{ __( 'Its rating and details come from its review.', 'flyleaf' ) }{ ' ' }
			{ canEdit && (
				<ExternalLink href={ url }>
					{ __( 'Edit the review', 'flyleaf' ) }
				</ExternalLink>
			) }
		</p>
	);
}
