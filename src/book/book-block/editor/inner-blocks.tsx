/**
 * What a Book block gives the blocks inside it, besides its book: its toolbar, and its review's ID.
 */
import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton, ToolbarDropdownMenu } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { createContext, useContext } from '@wordpress/element';
import { __, _x } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import type { BlockEditProps } from '../../editor/edited-post';
import { hasCoverStyle } from '../../editor/card-blocks';
import { designs, type Design } from './card';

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
		function WithOuterBook( props: BlockEditProps ) {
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

interface ToolbarProps {
	onDesign: ( design: Design ) => void;
	onReplace: () => void;
	/** Absent for a review, whose details are edited in its own post. */
	onEdit?: () => void;
}

export function BookToolbar( { onDesign, onReplace, onEdit }: ToolbarProps ) {
	const label = _x( 'Design', 'of a book card', 'flyleaf' );

	return (
		<BlockControls group="other">
			<ToolbarDropdownMenu
				icon={ null }
				text={ label }
				label={ label }
				controls={ designs.map( ( design ) => ( {
					title: design.title,
					onClick: () => onDesign( design ),
				} ) ) }
			/>
			{ onEdit && (
				<ToolbarButton onClick={ onEdit }>
					{ __( 'Edit details', 'flyleaf' ) }
				</ToolbarButton>
			) }
			<ToolbarButton onClick={ onReplace }>
				{ __( 'Change book', 'flyleaf' ) }
			</ToolbarButton>
		</BlockControls>
	);
}
