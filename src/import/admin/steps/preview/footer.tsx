import { RadioControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';
import { settings } from '../../../../library/settings';
import type { ImportStatus } from '../../actions';
import { BackButton, StepButton } from '../../../../library/dialog/step';

interface Props {
	count: number;
	/** How many of them become drafts whatever is chosen. */
	draftCount: number;
	/** How many of them are private. */
	privateCount: number;
	/** Whether the file says which reviews are published, as Flyleaf's own does. */
	hasOwnStatus: boolean;
	initialStatus?: ImportStatus;
	onImport: ( status: ImportStatus ) => void;
	onBack: () => void;
}

export function PreviewFooter( props: Props ) {
	const { count, hasOwnStatus, initialStatus, onImport, onBack } = props;
	const canPublish = settings.capabilities.publishPosts;
	const [ status, setStatus ] = useState(
		initialStatus ?? ( canPublish ? 'publish' : 'draft' )
	);
	const publishLabel = hasOwnStatus
		? __( 'Status in the file', 'flyleaf' )
		: _x( 'Published', 'what imported reviews become', 'flyleaf' );
	const draftLabel = _x(
		'Drafts',
		'what imported reviews become',
		'flyleaf'
	);

	return (
		<>
			<div className="flyleaf-import__status">
				{ canPublish ? (
					<RadioControl
						id="flyleaf-import-status"
						label={ __( 'Import as', 'flyleaf' ) }
						selected={ status }
						onChange={ ( value ) =>
							setStatus( value as ImportStatus )
						}
						options={ [
							{ value: 'publish', label: publishLabel },
							{ value: 'draft', label: draftLabel },
						] }
					/>
				) : (
					__(
						'They arrive as drafts, for an editor to publish.',
						'flyleaf'
					)
				) }
			</div>
			<BackButton onClick={ onBack } />
			<StepButton
				variant="primary"
				disabled={ ! count }
				accessibleWhenDisabled
				onClick={ () => onImport( status ) }
			>
				{ importLabel( status, props ) }
			</StepButton>
		</>
	);
}

// The label says "Publish" when the import will make posts public.
function importLabel(
	status: ImportStatus,
	{ count, draftCount, privateCount, hasOwnStatus }: Props
): string {
	const number = formatNumber( count );
	const others = draftCount + privateCount;
	const publishesNone =
		status === 'draft' || ( count > 0 && others === count );
	const hasPrivatePosts =
		privateCount > 0 && settings.capabilities.publishPosts;

	if ( publishesNone && ! hasPrivatePosts ) {
		return sprintf(
			/* translators: %s: A number of reviews. */
			_n( 'Import %s draft', 'Import %s drafts', count, 'flyleaf' ),
			number
		);
	}
	if ( publishesNone || hasOwnStatus ) {
		return sprintf(
			/* translators: %s: A number of reviews. */
			_n( 'Import %s review', 'Import %s reviews', count, 'flyleaf' ),
			number
		);
	}
	const published = count - others;
	const label = sprintf(
		/* translators: %s: A number of reviews. */
		_n( 'Publish %s review', 'Publish %s reviews', published, 'flyleaf' ),
		formatNumber( published )
	);
	const withOthers = privateCount
		? /* translators: 1: "Publish 5 reviews". 2: A number of drafts and private posts. */
			_n(
				'%1$s, add %2$s other',
				'%1$s, add %2$s others',
				others,
				'flyleaf'
			)
		: /* translators: 1: "Publish 5 reviews". 2: A number of drafts. */
			_n(
				'%1$s, add %2$s draft',
				'%1$s, add %2$s drafts',
				others,
				'flyleaf'
			);

	return others
		? sprintf( withOthers, label, formatNumber( others ) )
		: label;
}
