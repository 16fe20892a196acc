import { SelectControl } from '@wordpress/components';

interface Props {
	id: string;
	label: string;
	description: string;
	value: string;
	options: { value: string; label: string }[];
	isDisabled?: boolean;
	onChange: ( value: string ) => void;
}

// A menu with its label and description beside it.
export function SelectRow( props: Props ) {
	const { id, label, description, isDisabled, ...menu } = props;

	return (
		<div className="flyleaf-dialog__row flyleaf-import__choice">
			<label htmlFor={ id }>{ label }</label>
			<p id={ `${ id }-description` }>{ description }</p>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				id={ id }
				aria-describedby={ `${ id }-description` }
				disabled={ isDisabled }
				{ ...menu }
			/>
		</div>
	);
}
