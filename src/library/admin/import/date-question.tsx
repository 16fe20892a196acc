import { Button, RadioControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { DateOrder } from '../../import/types';
import { Step } from './step';

interface Props {
	example: string;
	onAnswer: ( order: DateOrder ) => void;
	onBack: () => void;
}

export function DateQuestion( { example, onAnswer, onBack }: Props ) {
	// No default: a guess that is clicked through would misdate every review.
	const [ order, setOrder ] = useState< DateOrder >();

	return (
		<Step
			title={ __( 'Day or month first?', 'flyleaf' ) }
			footer={
				<>
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onBack }
					>
						{ __( 'Back', 'flyleaf' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						disabled={ ! order }
						accessibleWhenDisabled
						onClick={ () => order && onAnswer( order ) }
					>
						{ __( 'Continue', 'flyleaf' ) }
					</Button>
				</>
			}
		>
			<p>
				{ sprintf(
					/* translators: %s: A date, such as 03/04/2022. */
					__(
						'This file has dates such as %s, which can be read either way.',
						'flyleaf'
					),
					example
				) }
			</p>
			<RadioControl
				id="flyleaf-import-date-order"
				label={ __( 'Order of dates', 'flyleaf' ) }
				hideLabelFromVision
				selected={ order }
				onChange={ ( value ) => setOrder( value as DateOrder ) }
				options={ [
					{
						value: 'dmy',
						label: __( 'Day first: 03/04 is 3 April', 'flyleaf' ),
					},
					{
						value: 'mdy',
						label: __( 'Month first: 03/04 is March 4', 'flyleaf' ),
					},
				] }
			/>
		</Step>
	);
}
