import { __ } from '@wordpress/i18n';

import { settings } from '../settings';
import { DoneButton, StepButton } from './step';

interface Choice {
	children: string;
	onClick: () => void;
}

interface Props {
	/** False if nothing was changed. */
	undo: Choice | false;
	/** False if nothing is left, and then the site can be viewed instead. */
	resume: Choice | false;
	onDone: () => void;
}

// The buttons after an import or an adoption.
export function SummaryFooter( { undo, resume, onDone }: Props ) {
	const viewSite = {
		children: __( 'View site', 'flyleaf' ),
		href: settings.urls.home,
	};

	return (
		<>
			{ undo && (
				<StepButton
					className="flyleaf-dialog__aside"
					variant="tertiary"
					isDestructive
					{ ...undo }
				/>
			) }
			{ ! resume && <StepButton variant="secondary" { ...viewSite } /> }
			<DoneButton isPrimary={ ! resume } onClick={ onDone } />
			{ resume && <StepButton variant="primary" { ...resume } /> }
		</>
	);
}
