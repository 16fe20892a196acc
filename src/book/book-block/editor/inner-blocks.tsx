/**
 * What a Book block gives the blocks inside it, besides its book.
 */
import { createHigherOrderComponent } from '@wordpress/compose';
import { createContext, useContext } from '@wordpress/element';
import type { ReactNode } from 'react';

import type { BlockEditProps } from '../../editor/block-edit-props';
import { hasCoverStyle } from '../../editor/class-names';

export const OuterBook = createContext< {
	/** The review, if the book has one. */
	postId?: number;
	/** The post that the Book block is in. */
	hostId?: number | string;
	toolbar: ReactNode;
} | null >( null );

/*
 * A click usually selects a part of the card, so the parts offer the Book block's toolbar too.
 *
 * Only core's post blocks get the review's ID. The writer's words must keep their own post's, which holds their footnotes.
 */
export const withOuterBook = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithOuterBook(
			props: BlockEditProps & { isSelected: boolean }
		) {
			const outer = useContext( OuterBook );
			const { name, attributes, context, isSelected } = props;
			if ( ! outer ) {
				return <BlockEdit { ...props } />;
			}

			const isWords =
				name === 'core/paragraph' && ! attributes.metadata?.bindings;
			const showsReview =
				name.startsWith( 'core/post-' ) &&
				! hasCoverStyle( attributes ) &&
				context.postId === outer.hostId;

			return (
				<>
					<BlockEdit
						{ ...props }
						context={
							showsReview
								? {
										...context,
										postId: outer.postId,
										postType: 'post',
									}
								: context
						}
					/>
					{ isSelected && ! isWords && outer.toolbar }
				</>
			);
		},
	'withOuterBook'
);
