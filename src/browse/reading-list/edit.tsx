import {
	InspectorControls,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { PanelBody, RadioControl, RangeControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { statusLabels } from '../../book/model/status';
import type { Select } from '../../query/editor/preview/page-loops';
import { getFirstPagePosts } from '../../query/editor/preview/preview-query';
import { useRendered } from '../../shared/use-rendered';
import metadata from './block.json';

type Attributes = { status: string; limit: number };
type Props = BlockEditProps< Attributes > & { name: string };

export function ReadingListEdit( {
	name,
	clientId,
	context,
	attributes: { status, limit },
	setAttributes,
}: Props ) {
	// Serialised, so that the same posts do not cause a render.
	const shown = useSelect(
		( select ) =>
			JSON.stringify(
				getFirstPagePosts( select as Select, clientId, context )
			),
		[ clientId, context ]
	);
	const { block, message } = useRendered( name, {
		status,
		limit,
		exclude: JSON.parse( shown ),
	} );
	const { children: heading, ...blockProps } = useInnerBlocksProps(
		useBlockProps( { className: 'flyleaf-reading-list' } ),
		{
			allowedBlocks: [ 'core/heading', 'core/paragraph' ],
			template: [
				[
					'core/heading',
					{
						className: 'is-style-eyebrow',
						placeholder: __(
							'A heading, such as “Reading now”',
							'flyleaf'
						),
					},
				],
			],
		}
	);

	// Makes a click on a link select the block.
	block?.lastElementChild?.toggleAttribute( 'inert', true );

	return (
		<div { ...blockProps }>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'flyleaf' ) }>
					<RadioControl
						label={ __( 'Reading status', 'flyleaf' ) }
						help={ __(
							'Drafts are listed too, with only the book’s title, author, series and cover. Private and protected posts never are.',
							'flyleaf'
						) }
						selected={ status }
						options={ metadata.attributes.status.enum.map(
							( value ) => ( {
								value,
								label: statusLabels()[ value ],
							} )
						) }
						onChange={ ( value ) =>
							setAttributes( { status: value } )
						}
					/>
					<RangeControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __( 'Most books', 'flyleaf' ) }
						min={ metadata.attributes.limit.minimum }
						max={ metadata.attributes.limit.maximum }
						value={ limit }
						onChange={ ( value ) =>
							setAttributes( { limit: value ?? limit } )
						}
					/>
				</PanelBody>
			</InspectorControls>
			{ heading }
			{ block ? (
				<div dangerouslySetInnerHTML={ { __html: block.innerHTML } } />
			) : (
				<p className={ message ? undefined : 'flyleaf-hidden-note' }>
					{ message ||
						__(
							'There is no book to list, so visitors do not see this block.',
							'flyleaf'
						) }
				</p>
			) }
		</div>
	);
}
